"""Authority control on the stored records: linking, correction, merging and the task list."""
