import type { Library } from "@/lib/model/library";

export const entry: Library = {
  name: "rxjs",
  rank: 1,
  paths: ["operators", "testing", "fetch", "ajax"],
  needs: ["fetch", "ajax"],
  importsFrom: ["fetch", "ajax", "testing"],
  steps: {
    copy: true,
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
