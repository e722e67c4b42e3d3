// The page's entry point: what the hosting needs comes first, then the playground.
import "../main";
