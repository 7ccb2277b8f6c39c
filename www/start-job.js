// Runs a job in a worker of its own. The worker's code is at hand as the text of the functions `glue` and `work`.

/**
 * The addresses of the worker's code, in the order to try them. A blob needs no network, but a policy may forbid it.
 * @type {string[]}
 */
let workerAddresses = [];

/** @param {string | null} hostPolicy The Content-Security-Policy that the host sent with the wasm. */
function prepareWorkers(hostPolicy) {
  const code = `"use strict";(${work})((${glue})());`;
  const blob = URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
  // This guess only spares the host a report that its policy was violated. If it is wrong, the other address is used.
  if (hostPolicy && /(worker|child|script|default)-src/i.test(hostPolicy) && !hostPolicy.includes("blob:")) {
    workerAddresses = [BUILD.worker, blob];
    // The browser's cache then has the file if the network is lost.
    fetch(BUILD.worker).then((response) => response.blob()).catch(() => {});
  } else {
    workerAddresses = [blob, BUILD.worker];
  }
}

/**
 * Returns a function that ends the job.
 * @param {WebAssembly.Module} module
 * @param {Uint8Array} request
 * @param {(message: unknown) => void} receive Gets each message of the worker. A failure is `{ failure: cause }`.
 */
function startJob(module, request, receive) {
  /** @type {Worker | undefined} */
  let worker;
  const listening = new AbortController();
  const { signal } = listening;

  /** @param {string[]} addresses */
  function tryAddresses([address, ...others]) {
    worker?.terminate();
    if (!address) {
      // The caller is still busy starting the job.
      queueMicrotask(() => signal.aborted || receive({ failure: "it could not start" }));
      return;
    }
    try {
      worker = new Worker(address);
      worker.postMessage(module, []);
      worker.postMessage(request, []);
    } catch {
      tryAddresses(others);
      return;
    }
    worker.addEventListener("message", ({ data }) => {
      workerAddresses = [...new Set([address, ...workerAddresses])];
      receive(data);
    }, { signal });
    // worker.js catches its own errors, so this event means that its code did not load.
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      tryAddresses(others);
    }, { signal });
  }

  tryAddresses(workerAddresses);
  return () => {
    listening.abort();
    worker?.terminate();
  };
}
