title: Everyday chains
summary: The chains that you use every day, over arrays, promises, iterators, streams and web pages.
