"""A window that a file can be dragged from, as from a file manager."""
import pathlib
import sys

import gi

gi.require_version("Gtk", "3.0")
from gi.repository import Gdk, GLib, Gtk

uri = pathlib.Path(sys.argv[1]).as_uri()
button = Gtk.Button(label="file")
button.drag_source_set(Gdk.ModifierType.BUTTON1_MASK, [], Gdk.DragAction.COPY)
button.drag_source_add_uri_targets()
button.connect("drag-data-get", lambda _button, _drag, data, *_: data.set_uris([uri]))

window = Gtk.Window(type=Gtk.WindowType.POPUP)
window.set_default_size(100, 100)
window.move(1100, 700)
window.add(button)
window.show_all()
GLib.idle_add(lambda: print("shown", flush=True))
Gtk.main()
