import type { Language } from "./language.ts";

export const ENGLISH: Language = {
  names: {
    arrival: `arriv* entry* entries enter* entrance start* begin* check(ed)?_?in* plug(ged)?_?in* timein intime datein
      indate* connect(ed|ion)? ingress inbound incoming drop_?off first_seen`,
    departure: `depart(ures?|ed|ing|s)?(time|date)? exit* leav* left end(ed|s|time|date)? stop* finish*
      check(ed)?_?out* plug(ged)?_?out* timeout outtime dateout outdate(time)? disconnect* unplug* egress outbound
      outgoing pick_?up last_seen`,
    from: "in from since parked",
    until: "out to until till unparked",
    vague: "start* begin* end(ed|s|time|date)? stop* finish*",
    actual: "actual* real",
    bothWays: "in_?(or_)?out entry_(or_)?exit",
    direction: "direction dir io movement event action type flag",
    duration: "duration* connect(ion|ed)_time",
    stay: "dur length stay* dwell* elapsed (parking|park|total|connection)_?time time_(parked|spent)",
    date: "*date day",
    time: "*time timestamp clock",
    aside: `plan* schedul* book* reserv* expect* estimat* request* paid pay* charg* bill* idle id nano* expir* valid*
      due deadline latest permit* subscri* birth* denied fail* reject*`,
    bookkeeping: "upload* (last)?updat* modif* creat* insert* sync* import* export* received ingest* processed logged",
    allowance: "free grace allow* max* limit* discount* avg average mean median",
    tally: `counts? cnt (number|num|no)_of qty quantity volume transactions sessions visits visitors vehicles cars
      entries exits arrivals departures tickets stays avg average mean median`,
    occupancy: "occup* capacity availab* vacan* empty spaces spots free utili[sz]ation",
    share: "percent* perc pct ratio full(ness)? fill(ed)? usage load",
    identifier: "id (site|park|lot|garage|zone)(id|no) no nr code key",
    car: "*plate* licen[cs]e* reg registration vrm vrn lpn vin vehicle* car ticket* card* tag rfid uid session",
    shared: `type class category kind colou?r make model brand gate lane door camera device reader channel zone site
      lot location level floor operator status state confidence image photo fee`,
    total: "(sub)?totals? sum summary average mean count rows records",
  },
  units: {
    days: "d days?",
    hours: "h hh hrs? hours?",
    minutes: "m mm mins? minu*",
    seconds: "s ss secs? second*",
    milliseconds: "ms msecs? milli*",
  },
  parts: { year: "year yr yyyy", month: "month", day: "day", hour: "hour hr hh", minute: "minute min" },
  missing: "null nil none nan nat undefined unknown unread unreadable noplate no_plate no_read",
  fillers: "t st nd rd th of at on",
};
