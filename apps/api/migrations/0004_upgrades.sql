CREATE TABLE "fit_checks" (
	"fit_id" text NOT NULL,
	"engine_version" text NOT NULL,
	"outcome" text,
	"refit" json,
	"tries" integer DEFAULT 1 NOT NULL,
	"lease_ends_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "fit_checks_fit_id_engine_version_pk" PRIMARY KEY("fit_id","engine_version")
);
--> statement-breakpoint
ALTER TABLE "imports" ADD COLUMN "read_by" text;--> statement-breakpoint
ALTER TABLE "jobs" ADD COLUMN "excused_crashes" integer DEFAULT 0 NOT NULL;