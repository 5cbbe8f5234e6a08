ALTER TABLE "imports" ADD COLUMN "unused_columns" json;--> statement-breakpoint
ALTER TABLE "imports" ADD COLUMN "carried" json;--> statement-breakpoint
ALTER TABLE "imports" ADD COLUMN "outline" json;--> statement-breakpoint
ALTER TABLE "imports" ADD COLUMN "copies" json;