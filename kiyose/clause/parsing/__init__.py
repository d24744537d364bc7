"""From typed text to derivations: on the chart, then ranked; with a noun or a guessed stem."""
