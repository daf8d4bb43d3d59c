// The names of months and weekdays are not here: luxon knows them.
import type { Language } from "./language.ts";

const GERMAN: Language = {
  names: {
    arrival: "ankunft* einfahrt* eingang* anfang* *beginn*",
    departure: "abfahrt* ausfahrt* ausgang* ende endzeit enddatum *parkende*",
    from: "von ab ein",
    until: "bis aus",
    bothWays: "ein_aus*",
    direction: "*richtung ereignis",
    duration: "*dauer*",
    stay: "*parkzeit* *standzeit*",
    date: "*datum tag",
    time: "*zeit zeitpunkt zeitstempel",
    aside: "geplant* gebucht* bezahl*",
    allowance: "frei* durchschnitt*",
    tally: "anzahl einfahrten ausfahrten durchschnitt*",
    occupancy: "beleg(t|ung)* auslastung kapazität frei füllstand",
    share: "prozent*",
    car: "*kennzeichen karte*",
    total: "*summe gesamt insgesamt",
  },
  units: { days: "tage?", hours: "std stunden?", seconds: "sek*" },
  parts: { year: "jahr", month: "monat", day: "tag", hour: "stunde" },
  fillers: "um uhr",
};

const FRENCH: Language = {
  names: {
    arrival: "entrée début",
    departure: "sortie fin",
    bothWays: "entrée_sortie",
    direction: "sens",
    stay: "durée",
    date: "jour",
    time: "heure horodat*",
    aside: "prévu* paiement",
    allowance: "gratuit* moyen*",
    tally: "entrées sorties moyen*",
    occupancy: "places disponib* remplissage",
    car: "plaque immatriculation badge",
  },
  units: { days: "jours?", hours: "heures?", minutes: "mn" },
  parts: { year: "année", month: "mois", day: "jour", hour: "heure" },
  fillers: "a le er",
};

const SPANISH: Language = {
  names: {
    arrival: "entrada llegada inicio ingreso",
    departure: "salida",
    from: "desde",
    until: "hasta",
    bothWays: "entrada_salida",
    direction: "sentido movimiento evento tipo",
    stay: "duración estancia",
    date: "fecha",
    time: "hora",
    aside: "pago",
    tally: "entradas salidas cantidad promedio",
    occupancy: "ocupa* plazas libres",
    car: "matrícula placa patente",
  },
  units: { days: "días?", hours: "horas?", seconds: "segundos?" },
  parts: { year: "año", month: "mes", day: "día", hour: "hora" },
  fillers: "de del las",
};

const PORTUGUESE: Language = {
  names: { arrival: "chegada", departure: "saída partida fim", stay: "duração permanência", date: "data" },
  fillers: "as feira",
};

const ITALIAN: Language = {
  names: {
    arrival: "ingresso entrata inizio",
    departure: "uscita partenza fine",
    stay: "durata sosta",
    time: "ora orario",
    car: "targa",
    total: "totale",
  },
  units: { days: "giorni", hours: "ore" },
  parts: { hour: "ora" },
};

const DUTCH: Language = {
  names: {
    arrival: "aankomst* inrij*",
    departure: "vertrek* uitrij* eind*",
    from: "van",
    until: "uit tot",
    stay: "*duur*",
    time: "*tijd",
    car: "kenteken",
    total: "totaal",
  },
  units: { days: "dagen", hours: "uur uren" },
  fillers: "om",
};

/** Norwegian, Danish and Swedish. */
const SCANDINAVIAN: Language = {
  names: {
    arrival: "ankomst* innkj* indk* infart*",
    departure: "avreise* avgang* afgang* utkj* udk* utfart* slut*",
    from: "inn ind fra från",
    until: "ut ud til",
    stay: "varighet varighed varaktighet",
    date: "dato",
    time: "*tid",
    car: "regnr",
    total: "totalt summa",
  },
  units: { days: "dager dage dagar", hours: "timer timmar" },
  fillers: "kl",
};

const FINNISH: Language = {
  names: { arrival: "saapumi* alku*", departure: "lähtö* loppu*", stay: "kesto", date: "pvm päivä*" },
  units: { hours: "tunti*" },
  fillers: "klo",
};

const POLISH: Language = {
  names: {
    arrival: "wjazd* przyjazd* początek",
    departure: "wyjazd* odjazd* koniec",
    from: "od",
    until: "do",
    stay: "czas_postoju",
  },
  units: { hours: "godz*" },
};

const CZECH: Language = { names: { arrival: "příjezd* vjezd*", departure: "odjezd* výjezd*", stay: "doba" } };

const TURKISH: Language = {
  names: { arrival: "giriş*", departure: "çıkış* çikiş*", stay: "süre*", date: "tarih*", car: "plaka" },
  units: { hours: "saat", minutes: "dakika", seconds: "saniye" },
};

const RUSSIAN: Language = {
  names: {
    arrival: "въезд* заезд* начал* прибыти*",
    departure: "выезд* конец окончани*",
    direction: "направление событие",
    stay: "длительность продолжительность",
    date: "дата",
    time: "время",
    car: "госномер",
    total: "итого всего",
  },
  units: { days: "дн*", hours: "ч час*", minutes: "мин*", seconds: "сек*" },
  fillers: "г",
};

// biome-ignore format: a list
export const EUROPEAN = [
  GERMAN, FRENCH, SPANISH, PORTUGUESE, ITALIAN, DUTCH, SCANDINAVIAN, FINNISH, POLISH, CZECH, TURKISH, RUSSIAN,
];
