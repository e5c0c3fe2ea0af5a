// Shares the screen out. The heaps, their sentences and the controls come first, and the rest gives way.
// It depends on the whole run and never on the step, so nothing jumps.

import { type Room, USUAL_TEXT } from "../../engine/room.ts";
import type { Fit } from "../../engine/types.ts";
import type { Screen } from "../../views/screen.ts";

/** In pixels. The style sheets get each as a custom property of its name. */
const DESK = {
  /** Round the panes, and between things. */
  margin: 14,
  gap: 6,
  /** Inside a pane, with its border. */
  side: 11,
  rim: 7,
  title: 32,
  /** The sentence's type, and one line of it. */
  font: 15.5,
  line: 21,
  guidance: 22,
  legend: 20,
  program: 22,
  lesson: 76,
  controls: 53,
};
type Sizes = typeof DESK;

const PHONE: Sizes = {
  margin: 4,
  gap: 3,
  side: 4,
  rim: 2,
  title: 28,
  font: 13,
  line: 16,
  guidance: 32,
  legend: 0,
  program: 17,
  lesson: 96,
  controls: 48,
};
const SIZES: Record<Screen["form"], Sizes> = {
  desk: DESK,
  phone: PHONE,
  // The controls stand in the header's row.
  sideways: { ...PHONE, guidance: 18, lesson: 56, controls: 0 },
  hall: {
    margin: 8,
    gap: 8,
    side: 17,
    rim: 5,
    title: 46,
    font: 27,
    line: 34,
    guidance: 0,
    legend: 0,
    program: 32,
    lesson: 120,
    controls: 60,
  },
};

/** The screens that the sizes above are for. Pictures grow on a larger one, and in the hall everything does. */
const LAPTOP = { width: 1366, height: 717 };
const PROJECTOR = { width: 1920, height: 1080, mostText: 30, leastText: 20 };
/** The phases, pseudocode and counters. In a pane under `width`, the counters go under the code. */
const DETAILS = { width: 560, beside: 212, under: 345 };
const QUESTION_HEIGHT = 130;
const MAP_BUTTONS_HEIGHT = 32;
/** In the hall, the pseudocode's share of a pane. */
const CODE_SHARE = 0.38;
/** A long sentence, in widths of its type size. */
const SENTENCE_EMS = 76;
/** Below this share of the largest text, a picture would rather have more room than company. */
const COMFORT = 0.85;
/** A pane that has the screen to itself may be so much larger. */
const GROWTH_ALONE = 1.6;
const NARROWEST_PANE = 300;
const LOWEST_PICTURE = 100;
/** A map fits any room, but is of little use in less than this. */
const LOWEST_MAP = 220;

export interface Contents {
  panes: number;
  isMap: boolean;
  hasProgram: boolean;
  isLesson: boolean;
  /** In the hall. */
  showsCode: boolean;
  /** For all the panes together: the worst of each measure. */
  fit(room: Room): Fit;
}

export interface Layout {
  columns: number;
  /** `all` has the pseudocode and counters in sight, `some` has the hint and the legend, and `none` has neither. */
  extras: "all" | "some" | "none";
  /** On a phone a lesson's caption takes their place. */
  showsSentences: boolean;
  room: Room;
  fit: Fit;
  sizes: Sizes & { sentence: number; picture: number };
}

function scaled(screen: Screen, panes: number): { sizes: Sizes; mostText: number; leastText: number } {
  const growth = ({ width, height }: typeof LAPTOP): number => Math.min(screen.width / width, screen.height / height);
  const sizes = SIZES[screen.form];
  const alone = panes === 1 && screen.form === "desk" && !screen.isCompact ? GROWTH_ALONE : 1;
  if (screen.form !== "hall") return { sizes, mostText: USUAL_TEXT * Math.max(growth(LAPTOP), alone), leastText: 0 };
  const scale = Math.max(growth(PROJECTOR), 0.5);
  const entries = Object.entries(sizes).map(([name, size]) => [name, size * scale]);
  const controls = Math.max(sizes.controls * scale, PHONE.controls);
  return {
    sizes: { ...(Object.fromEntries(entries) as Sizes), controls },
    mostText: PROJECTOR.mostText * scale,
    leastText: Math.floor(PROJECTOR.leastText * scale),
  };
}

function arrange(
  screen: Screen,
  contents: Contents,
  columns: number,
  extras: Layout["extras"],
  textCap = Number.POSITIVE_INFINITY,
): Layout {
  const { sizes, mostText, ...wanted } = scaled(screen, contents.panes);
  // Beside the pseudocode, large text would cost whole names.
  const leastText = contents.showsCode ? 0 : wanted.leastText;
  const { margin, gap, side, rim, title, font, line } = sizes;
  const isSmall = screen.form === "phone" || screen.form === "sideways";
  const showsSentences = !(isSmall && contents.isLesson && !screen.isCompact);
  const paneWidth = (screen.width - 2 * margin - (columns - 1) * gap) / columns - 2 * side;
  const width = Math.floor(paneWidth * (contents.showsCode ? 1 - CODE_SHARE : 1));
  const sentence = Math.ceil((SENTENCE_EMS * font) / (width - font)) * line + Math.round(font / 2);

  const bands = [
    contents.isLesson ? sizes.lesson : extras !== "none" && sizes.guidance,
    contents.hasProgram && sizes.program,
    extras !== "none" && sizes.legend,
    extras === "some" && contents.isLesson && !isSmall && QUESTION_HEIGHT,
  ];
  const around = bands.reduce<number>((sum, band) => sum + (band ? band + gap : 0), sizes.controls + gap);
  const inPane = [
    title,
    showsSentences && sentence,
    extras === "all" && DETAILS[width < DETAILS.width ? "under" : "beside"],
    contents.isMap && MAP_BUTTONS_HEIGHT,
  ];
  const beside = inPane.reduce<number>((sum, band) => sum + Number(band), 2 * rim + gap);
  const spare = Math.floor(((screen.height - around) * columns) / contents.panes - beside);
  const height = Math.max(spare, LOWEST_PICTURE);

  // The panes share one size of text, so that the same object looks the same in both.
  const { text } = contents.fit({ width, height, mostText: Math.min(mostText, textCap), leastText });
  const room = { width, height, mostText: text, leastText };
  const inRoom = contents.fit(room);
  const fit = { ...inRoom, isWhole: inRoom.isWhole && inRoom.height <= spare };
  return {
    columns,
    extras,
    showsSentences,
    room,
    fit,
    sizes: { ...sizes, sentence, picture: Math.min(fit.height, height) },
  };
}

/** What a picture has given up, the worst first. */
function harms({ fit, room }: Layout): number[] {
  const { isWhole, text, nameStrain, hasAllLanes, bareShare } = fit;
  return [!isWhole, text < (room.leastText ?? 0), nameStrain > 1, !hasAllLanes, bareShare, nameStrain].map(Number);
}

/** Side by side, unless stacking does less harm, puts the heap in one row, or shows it larger. */
function chooseColumns(screen: Screen, contents: Contents): Layout {
  const stacked = arrange(screen, contents, 1, "none");
  if (contents.panes < 2 || contents.showsCode || screen.width < 2 * NARROWEST_PANE) return stacked;
  const paired = arrange(screen, contents, 2, "none");
  if (!stacked.fit.isWhole || contents.isMap) return paired;
  const others = harms(stacked);
  for (const [index, harm] of harms(paired).entries()) {
    const other = others[index] ?? harm;
    if (harm !== other) return harm < other ? paired : stacked;
  }
  const { mostText } = scaled(screen, contents.panes);
  const isComfortable = paired.fit.text >= COMFORT * mostText || paired.fit.text > stacked.fit.text;
  if (paired.fit.rows === 1 && isComfortable) return paired;
  return stacked.fit.rows === 1 || stacked.fit.text > paired.fit.text ? stacked : paired;
}

export function layOut(screen: Screen, contents: Contents): Layout {
  const bare = chooseColumns(screen, contents);
  if (screen.form === "hall") return bare;
  if (screen.isCompact) return { ...bare, extras: "some" };
  const enough = Math.min(bare.fit.text, Math.ceil(COMFORT * USUAL_TEXT));
  const isAsGood = ({ fit, room }: Layout): boolean => {
    if (contents.isMap) return room.height >= LOWEST_MAP;
    // A picture that would take more height if it could has given something up, such as a lane for an arrow.
    const isSqueezed = contents.fit({ ...room, height: Number.POSITIVE_INFINITY }).height > room.height;
    return (
      fit.isWhole &&
      !isSqueezed &&
      fit.text >= enough &&
      fit.rows <= bare.fit.rows &&
      fit.nameStrain <= bare.fit.nameStrain
    );
  };
  for (const extras of screen.form === "desk" ? (["all", "some"] as const) : (["some"] as const)) {
    for (const textCap of new Set([bare.fit.text, Math.min(bare.fit.text, USUAL_TEXT), enough])) {
      const richer = arrange(screen, contents, bare.columns, extras, textCap);
      if (isAsGood(richer)) return richer;
    }
  }
  return bare;
}
