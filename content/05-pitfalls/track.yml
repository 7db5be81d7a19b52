title: Pitfalls
summary: The bugs that hide between the dots, and when a plain statement is the better design.
