// Plotly's core with only the traces that are used. It is loaded after the first paint.
import Plotly from "plotly.js/lib/core";
import heatmap from "plotly.js/lib/heatmap";
import image from "plotly.js/lib/image";

Plotly.register([heatmap, image]);

export default Plotly;
