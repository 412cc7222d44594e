// Plotly's core with only the traces that are used. It is loaded after the first paint.
import Plotly from "plotly.js/lib/core";
import heatmap from "plotly.js/lib/heatmap";

// Plotly's own styles come as a file, since a strict policy forbids the inline ones.
import "plotly.js/dist/plotly.css";

Plotly.register([heatmap]);

export default Plotly;
