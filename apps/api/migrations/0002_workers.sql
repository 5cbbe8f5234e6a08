CREATE TABLE "judging_offers" (
	"job_id" text NOT NULL,
	"attempt" integer NOT NULL,
	"position" integer NOT NULL,
	"engine_version" text NOT NULL,
	"task" json NOT NULL,
	"lease_ends_at" timestamp (3) with time zone,
	"progress" double precision DEFAULT 0 NOT NULL,
	CONSTRAINT "judging_offers_job_id_attempt_position_pk" PRIMARY KEY("job_id","attempt","position")
);
--> statement-breakpoint
CREATE TABLE "store_marks" (
	"is_only" boolean PRIMARY KEY DEFAULT true NOT NULL,
	"file_id" text NOT NULL
);
--> statement-breakpoint
ALTER TABLE "jobs" ADD COLUMN "started_at" timestamp (3) with time zone;