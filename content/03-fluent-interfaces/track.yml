title: Fluent interfaces
summary: Chains that read as a small language, and the types that keep them working through subclasses and nesting.
