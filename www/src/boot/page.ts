// The page's entry point. The order matters: a saved link is restored before anything reads the address.
import "./single-file";
import "../embed/guest";
import "../fonts/fonts.css";
import "../main";
import "../share/print.css";
