// Holds the page's workers back, so that no test races a real job.

/** Runs in the page. A worker made from now on still reports its progress, but its result never arrives. */
function withholdResults() {
  const RealWorker = Worker;
  window.freeWorkers = () => (window.Worker = RealWorker);
  window.Worker = class extends RealWorker {
    constructor(address) {
      super(address);
      this.addEventListener("message", (event) => {
        if (event.data instanceof Uint8Array) {
          event.stopImmediatePropagation();
        }
      });
    }
  };
}

/** Returns a function after which new workers end as usual. */
export async function holdWorkers(page) {
  await page.evaluate(withholdResults);
  return () => page.evaluate(() => void window.freeWorkers());
}
