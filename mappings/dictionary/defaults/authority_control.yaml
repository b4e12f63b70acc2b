name_vocabulary: lcnames

# Whether a linked field gets its preferred heading at once. Try it first with:
# panizzi authorities correct --dry-run
correction: false

# In hours. Links follow every save and import anyway; a job also retries what has failed.
link_every: 0
correct_every: 0
