// A classic script, because it has to run exactly where modules do not.

// From file:// or in a sandbox the page has no origin, and may load neither modules nor workers. The single file can do without.
if (self.origin === "null" || location.protocol === "file:") {
  location.replace(`nlstar.html${location.hash}`);
} else {
  addEventListener("load", () => {
    const app = document.getElementById("app");
    if (!app || app.hasChildNodes()) return;
    app.role = "alert";
    app.textContent = "The playground could not be loaded. Check the connection and reload the page.";
  });
}
