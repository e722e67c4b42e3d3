import { useLayoutEffect } from "preact/hooks";
import { isWorking, Progress } from "../panels/Progress";
import { field, opened, settings, update, warn } from "../store/link";
import { problem, scene } from "../store/run";
import { classes } from "../ui/format";
import { RemarkLine } from "../ui/Remark";
import { Brief } from "./Brief";
import "./Classroom.css";
import { Course } from "./Course";
import { Learning } from "./Learning";
import { exerciseOf } from "./moves";
import { openCourse, useLessons } from "./places";
import { Teaching } from "./Teaching";
import { Testing } from "./Testing";

const view = field("view");
const lessonId = field("lesson");

/** The course, or the exercise in which the person has taken a side. */
export function Classroom() {
  const lessons = useLessons();
  const id = lessonId.value;
  const lesson = lessons?.find((lesson) => lesson.id === id);
  const watching = settings.value.mode === "watch";
  const tests = watching && lesson?.settings.tests !== undefined && settings.value.tests !== undefined;
  useLayoutEffect(() => {
    if (!opened.value || !lessons || !id) return;
    // A link may name a lesson and nothing else.
    if (lesson) return void (watching && !tests && update({ settings: lesson.settings, view: "run" }));
    warn(`The course has no exercise “${id.slice(0, 30)}”.`);
    update({ lesson: "", ...(watching && { view: "course" }) });
  }, [opened.value, lessons, id, watching, tests]);

  if (!opened.value || !lessons || (watching && id && !tests))
    return <div class="waiting late">Loading…</div>;
  if (view.value === "course") return <Course lessons={lessons} />;
  const place = lesson && { lesson, number: lessons.indexOf(lesson) + 1, of: lessons.length };
  if (tests && place) return <Testing {...place} />;
  if (problem.value) {
    return (
      <div class="waiting">
        <p>This exercise cannot be set.</p>
        <RemarkLine kind="error" remark={problem.value.remark} />
        <button class="outlined" onClick={openCourse}>
          To the classroom
        </button>
      </div>
    );
  }
  const now = scene.value;
  const exercise = exerciseOf(settings.value);
  const standing = now && exerciseOf(now.run.settings) === exercise && now.run.standing;
  if (!standing) return <div class="waiting late">{isWorking.value ? <Progress /> : "Loading…"}</div>;
  const Side = settings.value.mode === "teacher" ? Teaching : Learning;
  // The badges of the rows would tell which states there are.
  const stateless = standing.prompt.kind === "build" && !standing.prompt.picture;
  return (
    <div class={classes(`exercise as-${settings.value.mode}`, { stateless })}>
      <Brief scene={now} standing={standing} place={place} />
      <Side key={exercise} scene={now} standing={standing} />
    </div>
  );
}
