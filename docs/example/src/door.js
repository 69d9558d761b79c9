export class Door {
  open() {}
}
