export const metadata = { title: "Bookshop: Settings" };

export default function Settings() {
  return <h1>Settings</h1>;
}
