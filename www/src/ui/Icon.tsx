import type { ComponentProps } from "preact";

const PATHS = {
  first: "M5 5v10M14.5 5l-5 5 5 5",
  previous: "M12.5 5l-5 5 5 5",
  next: "M7.5 5l5 5-5 5",
  last: "M15 5v10M5.5 5l5 5-5 5",
  play: "M6.5 4.5v11l9-5.5z",
  pause: "M7 5v10M13 5v10",
  down: "M6 8.5l4 4 4-4",
  up: "M6 11.5l4-4 4 4",
  close: "M5.5 5.5l9 9M14.5 5.5l-9 9",
  plus: "M10 5v10M5 10h10",
  minus: "M5 10h10",
  fit: "M4 8V4h4M12 4h4v4M16 12v4h-4M8 16H4v-4",
  enlarge: "M11.5 4.5h4v4M15.5 4.5l-4.2 4.2M8.5 15.5h-4v-4M4.5 15.5l4.2-4.2",
  moon: "M16 12A6.5 6.5 0 0 1 8 4a6.5 6.5 0 1 0 8 8z",
  sun: "M10 7a3 3 0 1 0 0 6 3 3 0 0 0 0-6M10 2.5V4M10 16v1.5M2.5 10H4M16 10h1.5M4.7 4.7l1 1M14.3 14.3l1 1M4.7 15.3l1-1M14.3 5.7l1-1",
  open: "M3.5 15V5h4.5l1.5 2h5.5v2.5M3.5 15l2.5-5.5h11L14.5 15z",
  outward: "M8 5H5v10h10v-3M11 4.5h4.5V9M15.5 4.5L9.5 10.5",
};

export type IconName = keyof typeof PATHS;

export const Icon = ({ name }: { name: IconName }) => (
  <svg class={`icon icon-${name}`} viewBox="0 0 20 20" aria-hidden="true">
    <path d={PATHS[name]} />
  </svg>
);

type Props = ComponentProps<"button"> & { icon: IconName; label: string };

export const IconButton = ({ icon, label, ...rest }: Props) => (
  <button class="icon-button" aria-label={label} title={label} {...rest}>
    <Icon name={icon} />
  </button>
);
