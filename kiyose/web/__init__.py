"""The classroom page of `kiyose serve`. It is drawn on the server; its address holds its state."""
