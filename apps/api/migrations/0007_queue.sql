-- pg-boss 12 cannot migrate the schema of version 10, whose messages only woke workers. It makes its own, "queue".
-- It stood only beside tables in "public" that an earlier release made. Any other schema of that name is another program's.
DO $$
BEGIN
	IF current_schema() = 'public' AND EXISTS (SELECT FROM migrations WHERE applied_at <> now())
		AND EXISTS (SELECT FROM pg_namespace WHERE nspname = 'pgboss' AND pg_has_role(nspowner, 'usage')) THEN
		DROP SCHEMA "pgboss" CASCADE;
	END IF;
END $$;--> statement-breakpoint
DROP TABLE "judging_offers" CASCADE;--> statement-breakpoint
DELETE FROM "fit_checks" WHERE "outcome" IS NULL;--> statement-breakpoint
ALTER TABLE "fit_checks" ALTER COLUMN "outcome" SET NOT NULL;--> statement-breakpoint
ALTER TABLE "jobs" ADD COLUMN "helped_bytes" double precision DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "jobs" DROP COLUMN "lease_ends_at";--> statement-breakpoint
ALTER TABLE "fit_checks" DROP COLUMN "refit";--> statement-breakpoint
ALTER TABLE "fit_checks" DROP COLUMN "tries";--> statement-breakpoint
ALTER TABLE "fit_checks" DROP COLUMN "lease_ends_at";
