"""Shows one page in Qt 6.4's web view, which is Chromium 102. It runs until its standard input closes."""

import sys

from PyQt6.QtCore import QSocketNotifier, Qt, QUrl
from PyQt6.QtWebEngineWidgets import QWebEngineView
from PyQt6.QtWidgets import QApplication

app = QApplication(sys.argv[:1])
view = QWebEngineView()
view.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
view.resize(1440, 900)
view.load(QUrl("about:blank"))
view.show()
view.activateWindow()

stdin = QSocketNotifier(sys.stdin.fileno(), QSocketNotifier.Type.Read)
stdin.activated.connect(app.quit)
app.exec()
