CREATE TABLE "fit_steps" (
	"id" text PRIMARY KEY NOT NULL,
	"motors" json NOT NULL
);
--> statement-breakpoint
CREATE INDEX "failure_records_grouped" ON "failure_records" USING btree ("dataset_id") WHERE "failure_records"."count" > 1;