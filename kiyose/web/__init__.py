"""The classroom page of `kiyose serve`. It is drawn on the server, so its address holds all of its state."""
