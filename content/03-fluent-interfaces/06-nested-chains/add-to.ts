class TrailMap {
  markers: Marker[] = [];
}

class Marker {
  caption = "";
  open = false;

  label(caption: string) {
    this.caption = caption;
    return this;
  }
  addTo(map: TrailMap) {
    map.markers.push(this);
    return this;
  }
  showPopup() {
    this.open = true;
    return this;
  }
}

const map = new TrailMap();

const summit = new Marker()
  .label("Summit")
  .addTo(map)
  .showPopup();

console.log(map.markers);
