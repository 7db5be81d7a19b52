title: Chaining
summary: What a chain is, what each link has to return, and how a chain ends, branches and waits.
