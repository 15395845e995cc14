-- A search reads this from end to end, where H2 would otherwise look up each row. PostgreSQL scans the table as
-- quickly, and could not index a long text.
CREATE INDEX listing_for_search ON listing (tenant_id, search_text, state_rank, device_key);
