title: Builders
summary: Building an object step by step, with a compiler that knows which steps are done and which come next.
