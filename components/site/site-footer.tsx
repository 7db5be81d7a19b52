import type { ReactNode } from "react";
import { BASE_PATH } from "@/lib/model/site/urls";
import "./site-footer.css";

export function SiteFooter(): ReactNode {
  return (
    <footer className="site-footer">
      <span>Your code is compiled, run and saved in your browser. It is never sent anywhere.</span>
      <a href={`${BASE_PATH}/licences.txt`}>Licences</a>
    </footer>
  );
}
