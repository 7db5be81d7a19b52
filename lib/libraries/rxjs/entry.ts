import type { Library } from "@/lib/model/library";

export const entry: Library = {
  name: "rxjs",
  rank: 1,
  paths: ["operators", "testing", "fetch", "ajax"],
  needs: ["fetch", "ajax"],
  importsFrom: ["fetch", "ajax", "testing"],
  steps: {
    copy: true,
    nestedWarning:
      "The callback of `map` returns a stream, so this is a stream of streams. Nothing subscribes to the inner ones, so their values never arrive. Use `mergeMap`, `concatMap` or `switchMap`.",
    ending: {
      method: "subscribe",
      warning: "Nothing subscribes to this stream, so none of it runs. End it with `subscribe()`.",
      // A Subject is running already.
      unlessItHas: "next",
    },
  },
  shownByName: [
    "Observable",
    "Subject",
    "AnonymousSubject",
    "AsyncSubject",
    "BehaviorSubject",
    "ReplaySubject",
    "Subscriber",
    "SafeSubscriber",
    "Subscription",
  ],
};
