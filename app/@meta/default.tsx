export default function Unlisted() {
  return null;
}
