-- JSON: the twin's layers of desired values. A row that is already there keeps them in its twin until it next changes.
ALTER TABLE device ADD COLUMN layers VARCHAR;
