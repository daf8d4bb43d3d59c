// The words by which layers are named: plain ones in many languages, and the four-letter codes of the AIA's layer
// guidelines, which Revit and AutoCAD Architecture write.

/** In lower case and without accents, with a space before and after each. */
export const wordsOf = (name: string): string =>
  ` ${bare(name.replace(/([a-z])([A-Z])/g, "$1 $2"))} `
    .replace(/\P{L}+/gu, " ")
    .replace(UNSPACED, " $& ")
    .replace(/ +/g, " ");

const bare = (text: string): string =>
  text.toLowerCase().normalize("NFKD").replace(/\p{M}/gu, "").normalize("NFC").replaceAll("ß", "ss");

/** Chinese, Japanese and Korean names run their words together. */
const UNSPACED = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Hangul}]+/gu;

/** Words are whole but for a plural's ending. A `*` at either end stands for any letters, and `_` parts two words. */
function patternOf(word: string): string {
  const letters = bare(word).replaceAll("*", "").replaceAll("_", " ");
  if (word.match(UNSPACED)) return letters;
  return `${word.startsWith("*") ? "" : " "}${letters}${word.endsWith("*") ? "\\S*" : "(?:s|e|es|n|en)?"} `;
}

const anyOf = (words: string, after = ""): RegExp =>
  new RegExp(`(?:${words.trim().split(/\s+/).map(patternOf).join("|")})${after}`);

/** What hangs from the ceiling or on a wall. */
const FITTINGS = `
  lighting lights lamp luminaire camera cam cctv surveillance sensor detector speaker loudspeaker antenna sign signage
  wayfinding cabling wiring tray conduit trunking busbar busway raceway ductwork sprinkler fixture fan
  *leuchte *beleuchtung beleuchtung* *lampe *kamera kabel* *kabel *trasse *leitung *melder *schild *schilder beschilderung
  eclairage cablage signaletique panneau alumbrado iluminacion iluminacao luminaria cableado bandeja senal senaletica
  senalizacion illuminazione lampada telecamer* cavi cavo segnaletica verlichting armatuur armaturen belysning
  oswietlenie osvetleni aydinlatma освещени* светильник* видеонаблюдени* кабел* лоток лотки
  照明 灯具 燈具 摄像 攝影機 监控 監控 桥架 橋架 电缆 電纜 线槽 标识 标志 喷淋 风管 カメラ 配線 ケーブル ダクト 標識 サイン
  조명 전등 등기구 카메라 배선 전선 케이블 덕트 트레이 표지 유도등 감지기 스프링클러`;

const RAMPS = `
  ramp *rampe rampa helix hellingbaan pochylnia рамп* пандус* 坡道 斜路 スロープ 경사로 램프`;

const COLUMNS = `
  col column* pillar pilaster pier *stutze *stuetze *pfeiler *saule *saeule poteau* pilier colonne pilar pilastr* colonn*
  coluna kolom* pelare słup słupy sloup* kolon колонн* 柱 기둥`;

export const WORDS = {
  /** The last word says what a thing is: RAMP-SIGN is a sign, and SIGN-POST a post. */
  endsInFitting: anyOf(FITTINGS, " ?$"),
  /** In the AIA's codes the first two do: E-LITE-WALL holds lights on walls. */
  startsAsService: /^ (e (lite|powr|cabl|comm|data|alrm)|f (prot|sprn)|m (hvac|duct)|t \S+) (wall|flor|clng) /,
  /** A reference of such a name holds the sheet's frame, and nothing of the building. */
  onlySheet: anyOf(
    "title titleblock title_block ttlb border logo legend north_arrow plankopf schriftfeld cartouche 图框 図枠 도곽",
    "(?:\\S )? ?$",
  ),
  notes: anyOf(`
    anno* dim dimension* text txt note label tag iden symb* legend title* ttlb sheet viewport defpoints nplt north
    grid* axis axe cntr centerline centreline demo demolition footing ftng
    *raster *achse bemass* beschrift* plankopf abbruch cote cotation cartouche cota eje stramien
    ось оси размер* 轴线 軸線 轴网 柱网 标注 標註 文字 通り芯 寸法 중심선 치수`),
  overhead: anyOf("beam ceiling clng ovhd overhead roof unterzug unterzuge"),
  columns: anyOf(COLUMNS),
  /** With a fitting's name, these hold its machines: a pump room is in the way, and its pipes are not. */
  rooms: anyOf(
    "*room plant tank enclosure closet equipment plenum court *raum *raume local sala cuarto locale *ruimte помещени* 室 房 실",
  ),
  ramps: anyOf(RAMPS),
  obstacles: anyOf(`${RAMPS} ${COLUMNS}
    post pole lightpole mast lamppost signpost bollard obstacle obstruction core stair* strs
    flight lift elevator evtr shaft riser lightwell light_well void hole island isld tree planter keepout cabinet booth
    kiosk charger transformer *zentrale 电气室 配电室 机房 電気室 전기실
    *pfosten *treppe* aufzug* *schacht kern hindernis* escalier ascenseur escalera escada ascensor poste столб* лестниц* лифт*
    楼梯 樓梯 电梯 電梯 階段 灯杆 계단 승강기`),
  walls: anyOf(`
    *wall partition glaz fence parapet *wand *waende mauer* mur muro muri pared parede muur voile vagg vaggar vegg
    sciana sciany stena steny duvar стен* перегородк* 墙 牆 壁 벽`),
  fittings: anyOf(`${FITTINGS}
    cable wire duct light* *light lite led elec* elektr* powr power cabl alrm alarm pgs pipe piping plumbing hvac vent ventilation sprn
    drain* licht* luftung* lueftung* luz luces luci электр* камер* знак* 灯 燈 电气 電気 管道 配管 전기 배관`),
  /** What is painted, and what opens. */
  marks: anyOf(`
    marking strp strip* arrow route escape door patt markierung* *pfeil tur tuer marquage fleche porte puerta flecha
    разметк* двер* 标线 箭头 区画線 차선 화살표`),
  entrances: anyOf(`
    entrance entry exit ingress egress *einfahrt *ausfahrt *zufahrt *auffahrt *abfahrt entree sortie
    entrada salida saida ingresso uscita inrit uitrit infart utfart wjazd wyjazd vjezd
    въезд* выезд* 入口 出口 입구 출구 진입 진출`),
  /** Alone, these name an entrance. An access aisle is floor. */
  access: anyOf("access acces acceso acesso accesso"),
  others: anyOf(`
    stall space bay lane aisle car vehicle furn* gate frame stellpl* *rahmen cadre plaza машиномест* 车位 車位 車室
    주차구획 주차면 주차선`),
  outlines: anyOf(`
    outline otln boundary perimeter footprint contour floor flor slab umriss *kontur bodenplatte perimetr* contorno
    dalle omtrek obrys контур* 轮廓 輪廓 外形 외곽`),
  parking: anyOf("parking pkng prkg carpark *garage parkplatz парковк* 停车场 停車場 駐車場 주차장"),
};
