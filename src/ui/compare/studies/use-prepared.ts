import { useEffect, useState } from "react";
import { prepareStudy, slowToPlan } from "../../../state/compare/prepare.ts";
import { useSubject, useView } from "../../app.ts";

/** Can the chosen comparison be planned without holding up the page? If not, this works towards it. */
export function usePrepared(): boolean {
  const study = useView((view) => slowToPlan(view.study));
  const given = useSubject();
  const [prepared, setPrepared] = useState<typeof study>();
  useEffect(() => {
    if (!study) return;
    const leaving = new AbortController();
    void prepareStudy(study, given, leaving.signal).finally(() => {
      if (!leaving.signal.aborted) setPrepared(study);
    });
    return () => {
      leaving.abort();
      setPrepared(undefined);
    };
  }, [study, given]);
  return !study || prepared === study;
}
