import dayjs from "dayjs";
import type { CreateLenses } from "@/lib/sandbox/values/lens-kit";
import {
  localClockAt,
  localOffsetAt,
  timeOf,
  viewDate,
  viewDuration,
} from "@/lib/libraries/shared/date-text";

// Plug-ins replace the methods, so only fields are read.
export const createLenses: CreateLenses = ({ field, inherits }) => {
  const dates: object = dayjs.prototype;
  return [
    {
      // The plug-in does not export its class.
      matches: (object) => typeof field(object, "$ms") === "number" && field(object, "$l") !== undefined,
      view(duration: object) {
        const total = field(duration, "$ms");
        return viewDuration((unit) => (total === total ? field(field(duration, "$d"), unit) : NaN));
      },
    },
    {
      matches: (object) => inherits(object, dates),
      view(date: object) {
        const time = timeOf(field(date, "$d"));
        const isUtc = field(date, "$u") === true;
        const offset = field(date, "$offset");
        return viewDate({
          clock: isUtc ? time : localClockAt(time),
          offset: typeof offset === "number" ? offset : localOffsetAt(time),
          isUtc: isUtc && !offset,
          notes: [field(field(date, "$x"), "$timezone"), field(date, "$L")],
        });
      },
    },
  ];
};
