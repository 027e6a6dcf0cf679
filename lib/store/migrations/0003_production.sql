CREATE TABLE "loose_blobs" (
	"id" text PRIMARY KEY NOT NULL,
	"is_condemned" boolean DEFAULT false NOT NULL,
	"created_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "verification_counts" (
	"workspace_id" text NOT NULL,
	"is_sandbox" boolean DEFAULT false NOT NULL,
	"status" text NOT NULL,
	"reason" text,
	"count" integer NOT NULL
);
--> statement-breakpoint
ALTER TABLE "installation" ADD COLUMN "digest_key" "bytea";--> statement-breakpoint
CREATE INDEX "media_backlog" ON "media" USING btree ("created_at") WHERE "media"."analysis" = 'pending';--> statement-breakpoint
CREATE INDEX "verifications_workspace_id_is_sandbox_reason_sequence_index" ON "verifications" USING btree ("workspace_id","is_sandbox","reason","sequence") WHERE "verifications"."reason" is not null;--> statement-breakpoint
CREATE INDEX "deliveries_verification_id_index" ON "deliveries" USING btree ("verification_id");--> statement-breakpoint
CREATE FUNCTION "count_verification"() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
	IF TG_OP <> 'INSERT' THEN
		INSERT INTO "verification_counts" ("workspace_id", "is_sandbox", "status", "reason", "count")
		VALUES (OLD."workspace_id", OLD."is_sandbox", OLD."status", OLD."reason", -1);
	END IF;
	IF TG_OP <> 'DELETE' THEN
		INSERT INTO "verification_counts" ("workspace_id", "is_sandbox", "status", "reason", "count")
		VALUES (NEW."workspace_id", NEW."is_sandbox", NEW."status", NEW."reason", 1);
	END IF;
	RETURN NULL;
END
$$;--> statement-breakpoint
CREATE TRIGGER "count_verification" AFTER INSERT OR DELETE OR UPDATE OF "status", "reason" ON "verifications"
FOR EACH ROW EXECUTE FUNCTION "count_verification"();--> statement-breakpoint
INSERT INTO "verification_counts" ("workspace_id", "is_sandbox", "status", "reason", "count")
SELECT "workspace_id", "is_sandbox", "status", "reason", count(*) FROM "verifications" GROUP BY 1, 2, 3, 4;
