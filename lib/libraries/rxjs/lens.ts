import { AsyncSubject, BehaviorSubject, Observable, ReplaySubject, Subject, Subscription } from "rxjs";
import { getPrototypeOf } from "@/lib/sandbox/values/builtins";
import type { CreateLenses } from "@/lib/sandbox/values/lens-kit";
import { listItems } from "@/lib/libraries/shared/list-items";

const { now: dateNow } = Date;

export const createLenses: CreateLenses = (kit) => {
  const { field, inherits, show, source } = kit;

  /** RxJS is built without `class`. The reader's subclass has state of its own, so it is shown as it is. */
  const isReadersClass = (object: object): boolean =>
    source(field(getPrototypeOf(object), "constructor")).startsWith("class");

  const defaultClock = field(field(new ReplaySubject(), "_timestampProvider"), "now");

  /** What a new subscriber would be sent. Unknown with a clock of the reader's, which must not be run. */
  function replayed(subject: object): unknown[] | undefined {
    const buffer = listItems(kit, field(subject, "_buffer"));
    if (field(subject, "_infiniteTimeWindow")) return buffer;
    const clock = field(subject, "_timestampProvider");
    if (field(clock, "now") !== defaultClock || field(clock, "delegate")) return undefined;
    // Each value is followed by the time at which it expires, and stays there until the subject is next used.
    const now = dateNow();
    return buffer.filter((_, at) => at % 2 === 0 && (buffer[at + 1] as number) > now);
  }

  function holdings(subject: object): string {
    const holding = (value: unknown): string => ` holding ${show(value, 200)}`;
    if (inherits(subject, BehaviorSubject.prototype))
      return `BehaviorSubject${holding(field(subject, "_value"))}`;
    if (inherits(subject, AsyncSubject.prototype))
      return `AsyncSubject${field(subject, "_hasValue") ? holding(field(subject, "_value")) : ""}`;
    if (!inherits(subject, ReplaySubject.prototype)) return "Subject";
    const values = replayed(subject);
    return `ReplaySubject${values ? holding(values) : ""}`;
  }

  function ending(subject: object): string {
    if (field(subject, "hasError")) return `, failed with ${show(field(subject, "thrownError"))}`;
    if (field(subject, "closed")) return ", closed";
    return field(subject, "isStopped") || field(subject, "_isComplete") ? ", completed" : "";
  }

  function textOf(object: object): string {
    if (inherits(object, Subscription.prototype))
      return `Subscription, ${field(object, "closed") ? "closed" : "open"}`;
    // A subject's `pipe` gives an internal subject that only forwards to its destination.
    const isSubject = inherits(object, Subject.prototype) && !field(object, "destination");
    return isSubject ? holdings(object) + ending(object) : "Observable";
  }

  return [
    {
      matches: (object) => inherits(object, Observable.prototype) || inherits(object, Subscription.prototype),
      view: (object: object) => (isReadersClass(object) ? undefined : { text: textOf(object) }),
    },
  ];
};
