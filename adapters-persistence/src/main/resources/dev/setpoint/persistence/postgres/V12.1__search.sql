-- With trigrams, a search reads the devices that match and not the whole fleet. The extension comes with PostgreSQL, and a
-- database's owner may create it. Where it is missing or forbidden, a search scans the listing as before.
DO $$
DECLARE
    home name;
BEGIN
    CREATE EXTENSION IF NOT EXISTS pg_trgm;
    SELECT nspname INTO home FROM pg_extension JOIN pg_namespace ON pg_namespace.oid = extnamespace WHERE extname = 'pg_trgm';
    -- Every search reads the list of pending entries, so that is kept short.
    EXECUTE format('CREATE INDEX listing_by_trigram ON listing USING gin (search_text %I.gin_trgm_ops)
                    WITH (gin_pending_list_limit = 256)', home);
EXCEPTION WHEN insufficient_privilege OR undefined_file OR feature_not_supported THEN
    RAISE WARNING 'Searches will scan the fleet, since the extension pg_trgm is not available: %', SQLERRM;
END
$$;
