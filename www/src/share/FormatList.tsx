/** One thing that can be exported. */
export interface Format {
  name: string;
  about: string;
  file: string;
  /** Text can be copied as well as saved. */
  make: (signal: AbortSignal) => Promise<string | Blob>;
  binary?: boolean;
}

export type Deliver = (format: Format, how: "copy" | "save") => void;

export const FormatList = ({ formats, deliver }: { formats: Format[]; deliver: Deliver }) => (
  <ul>
    {formats.map((format) => (
      <li key={format.name}>
        <b>{format.name}</b>
        <p>{format.about}</p>
        {!format.binary && (
          <button class="compact" aria-label={`Copy ${format.name}`} onClick={() => deliver(format, "copy")}>
            Copy
          </button>
        )}
        <button
          class="outlined compact"
          aria-label={`Save ${format.name}`}
          onClick={() => deliver(format, "save")}
        >
          Save
        </button>
      </li>
    ))}
  </ul>
);
