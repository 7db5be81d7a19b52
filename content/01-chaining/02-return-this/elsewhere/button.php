<?php
class Button {
  public string $label = "";
  public string $shortcut = "";

  function setLabel(string $label): static {
    $this->label = $label;
    return $this;
  }
  function setShortcut(string $key): static {
    $this->shortcut = $key;
    return $this;
  }
}

$stop = (new Button())->setLabel("Stop")->setShortcut("Esc");
echo "$stop->label [$stop->shortcut]\n";
