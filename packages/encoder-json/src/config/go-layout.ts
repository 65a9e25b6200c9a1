const MONTHS =
  "January February March April May June July August September October November December";
const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday";
const TOKEN =
  /January|Jan(?![a-z])|Monday|Mon(?![a-z])|MST|2006|002|__2|_2(?!006)|15|0[1-6]|[1-5]|PM|pm|[Z-]07(?::00:00|0000|:00|00)?|[.,](?:0+|9+)(?!\d)/g;

const pad = (value: number, width: number, fill = "0"): string => `${value}`.padStart(width, fill);

/** Formats a time as Go does, by a layout that shows how `2006-01-02T15:04:05-07:00` looks. */
export function formatLayout(layout: string, time: number, local: boolean): string {
  const offset = local ? -Math.round(new Date(time).getTimezoneOffset()) : 0;
  // Shifted, so that the UTC getters give the wall clock of the chosen zone.
  const wall = new Date(Math.floor(time) + offset * 60_000);
  const year = wall.getUTCFullYear();
  const month = wall.getUTCMonth();
  const hour = wall.getUTCHours();
  // Go's reference time numbers these parts from 1 to 6.
  const numbered = [
    month + 1,
    wall.getUTCDate(),
    hour % 12 || 12,
    wall.getUTCMinutes(),
    wall.getUTCSeconds(),
    year % 100,
  ];

  return layout.replace(TOKEN, (token) => {
    if (/^[0_]?\d$/.test(token)) {
      return pad(
        numbered[Number(token.at(-1)) - 1] as number,
        token.length,
        token[0] === "_" ? " " : "0",
      );
    }
    if (/^[Z-]/.test(token)) return formatOffset(token, offset);
    if (/^[.,]/.test(token)) return formatFraction(token, time);
    if (token === "2006") return pad(year, 4);
    if (token === "15") return pad(hour, 2);
    if (token === "PM") return hour < 12 ? "AM" : "PM";
    if (token === "pm") return hour < 12 ? "am" : "pm";
    if (token === "MST") return local ? zoneName(time) : "UTC";
    if (token.endsWith("2")) {
      const dayOfYear = Math.floor((wall.getTime() - Date.UTC(year, 0, 0)) / 86_400_000);
      return pad(dayOfYear, 3, token === "002" ? "0" : " ");
    }
    const name = token[0] === "J" ? MONTHS.split(" ")[month] : DAYS.split(" ")[wall.getUTCDay()];
    return `${name}`.slice(0, token.length === 3 ? 3 : undefined);
  });
}

function formatOffset(token: string, offset: number): string {
  if (offset === 0 && token[0] === "Z") return "Z";
  const minutes = Math.abs(offset);
  const parts = [Math.floor(minutes / 60), minutes % 60, 0];
  const digits = token.slice(1).replace(/\d\d/g, () => pad(parts.shift() as number, 2));
  return (offset < 0 ? "-" : "+") + digits;
}

/** Zeros give a fixed width; nines drop trailing zeros. A double holds no more than microseconds. */
function formatFraction(token: string, time: number): string {
  const micros = Math.min(Math.round((time - Math.floor(time / 1000) * 1000) * 1000), 999_999);
  const fraction = `${token[0]}${pad(micros, 6)}000`.slice(0, token.length);
  return token[1] === "9" ? fraction.replace(/[.,]?0*$/, "") : fraction;
}

function zoneName(time: number): string {
  const text = new Date(time).toLocaleTimeString("en-US", { timeZoneName: "short" });
  return text.slice(text.lastIndexOf(" ") + 1);
}
