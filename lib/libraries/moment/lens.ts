import moment from "moment";
import type { CreateLenses } from "@/lib/sandbox/values/lens-kit";
import {
  localClockAt,
  localOffsetAt,
  timeOf,
  viewDate,
  viewDuration,
} from "@/lib/libraries/shared/date-text";

// `format` goes through the locale, which may be the reader's, so only fields are read.
export const createLenses: CreateLenses = ({ field, inherits }) => {
  const moments: object = moment.fn;
  const durations: object = Object.getPrototypeOf(moment.duration(0));
  return [
    {
      matches: (object) => inherits(object, durations),
      view: (duration: object) =>
        viewDuration((unit) => (field(duration, "_isValid") ? field(field(duration, "_data"), unit) : NaN)),
    },
    {
      matches: (object) => inherits(object, moments),
      view(date: object) {
        const time = timeOf(field(date, "_d"));
        // With a fixed offset, Moment keeps the clock's reading as a time in UTC.
        const isFixed = field(date, "_isUTC") === true;
        const offset = field(date, "_offset");
        return viewDate({
          clock: isFixed ? time : localClockAt(time),
          offset: isFixed && typeof offset === "number" ? offset : localOffsetAt(time),
          isUtc: isFixed && !offset,
          notes: [field(field(date, "_locale"), "_abbr")],
        });
      },
    },
  ];
};
