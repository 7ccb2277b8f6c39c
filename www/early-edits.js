// Keeps what the visitor entered before the wasm had started. early.js marks those controls with `data-edited`.

/** Returns a function that enters the same values again, for after the app has filled the controls with its own. */
function rememberEdits() {
  const controls = /** @type {NodeListOf<HTMLInputElement>} */ (document.querySelectorAll("[data-edited]"));
  const edits = Array.from(controls, (control) => {
    const { value, selectionStart, selectionEnd } = control;
    return { control, value, selectionStart, selectionEnd };
  });
  return () => {
    for (const { control, value, selectionStart, selectionEnd } of edits) {
      // A script cannot set a chosen file, and the app has left it alone.
      if (control.type !== "file") {
        control.value = value;
      }
      control.dispatchEvent(new Event("input", { bubbles: true }));
      if (control === document.activeElement && typeof selectionStart === "number") {
        control.setSelectionRange(selectionStart, selectionEnd);
      } else {
        control.dispatchEvent(new Event("change", { bubbles: true }));
      }
    }
  };
}
