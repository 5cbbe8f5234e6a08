ALTER TABLE "designs" ADD COLUMN "requirements" json DEFAULT '[]'::json NOT NULL;--> statement-breakpoint
-- A target becomes the design's one requirement, at the default confidence.
UPDATE "designs" SET "requirements" = json_build_array(json_build_object(
	'id', "id" || '.1', 'percent', "target" -> 'percent', 'life', "target" -> 'life', 'unit', "target" -> 'unit',
	'confidence', 0.9, 'mode', NULL, 'reference', NULL))
WHERE json_typeof("target") = 'object';--> statement-breakpoint
ALTER TABLE "designs" DROP COLUMN "target";
