"""The examiner: adapters, generation, diagnosis, reports, the site and the command."""
