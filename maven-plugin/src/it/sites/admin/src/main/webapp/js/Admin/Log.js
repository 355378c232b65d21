JSAN.use("Widget.Menu");
JSAN.use("Text.Title");
JSAN.use("Text.Euro");
