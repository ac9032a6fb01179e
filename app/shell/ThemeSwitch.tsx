import { Moon, Sun } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "./IconButton.tsx";
import { switchTheme, useIsDark } from "./theme.ts";

export function ThemeSwitch(): ReactNode {
  const isDark = useIsDark();
  return (
    <IconButton icon={isDark ? Sun : Moon} label={`Use the ${isDark ? "light" : "dark"} theme`} onClick={switchTheme} />
  );
}
