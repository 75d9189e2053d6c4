const Sequencer = require("@jest/test-sequencer").default;

const PROJECTS = ["built", "pane", "unit"];
const rankOf = ({ context }) => PROJECTS.indexOf(context.config.displayName.name);

/** A first run would go by file size, and leave a short but slow test to run alone at the end. */
module.exports = class SlowFirst extends Sequencer {
  sort(tests) {
    return super.sort(tests).sort((a, b) => rankOf(a) - rankOf(b));
  }
};
